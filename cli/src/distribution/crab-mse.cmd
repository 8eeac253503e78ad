@echo off
rem Runs crab-mse on Windows. JAVA_OPTS adds options for the JVM.
rem No path is expanded inside brackets, which a bracket in the path would end.
setlocal DisableDelayedExpansion
call :locate
if not exist "%ROOT%\lib\quarkus-run.jar" goto unreachable
if exist "%ROOT%\runtime" goto bundled

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -fullversion >nul 2>&1
if not errorlevel 1 goto found
echo crab-mse: Java was not found. Install version 17 or later, and put it on the PATH. 1>&2
exit /b 1

:bundled
rem The archive's own Java comes first, for rule programs too.
set "JAVA_HOME=%ROOT%\runtime"
set "PATH=%JAVA_HOME%\bin;%PATH%"
set "JAVA=%JAVA_HOME%\bin\java.exe"

:found
rem Java cannot open its own files by a path that has letters outside the system's code page.
"%JAVA%" "@%ROOT%\lib\jvm.options" -fullversion >nul 2>&1
if errorlevel 1 goto unreachable
rem Java loses the letters of an argument that the system's code page lacks. The command takes them from here.
set CRAB_MSE_ARGUMENTS=%*
"%JAVA%" "@%ROOT%\lib\jvm.options" %JAVA_OPTS% -jar "%ROOT%\lib\quarkus-run.jar" %*
exit /b %ERRORLEVEL%

:unreachable
echo crab-mse: it cannot start from "%ROOT%". Extract the whole archive, to a folder whose path has only the letters of this computer's language, such as C:\crab-mse. 1>&2
exit /b 1

rem Outside a subroutine, a script that was named in quotes and found on the PATH gets the wrong folder.
:locate
for %%F in ("%~dp0..") do set "ROOT=%%~fF"
exit /b 0
