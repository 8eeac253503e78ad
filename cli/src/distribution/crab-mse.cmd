@echo off
rem Runs crab-mse on Windows, where it has not been tested. JAVA_OPTS adds options for the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
  echo crab-mse: Java was not found. Install version 17 or later, and put it on the PATH. 1>&2
  exit /b 1
)
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\quarkus-run.jar" %*
exit /b %ERRORLEVEL%
