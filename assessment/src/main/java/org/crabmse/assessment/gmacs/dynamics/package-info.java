/** GMACS's processes and seasonal dynamics, as expressions for a tape. */
package org.crabmse.assessment.gmacs.dynamics;
