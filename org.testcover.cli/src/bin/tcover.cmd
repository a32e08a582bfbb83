@echo off
rem Starts tcover.
setlocal
set "TCOVER_HOME=%~dp0.."
set "TCOVER_JAVA=java.exe"
if defined JAVA_HOME set "TCOVER_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%TCOVER_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo tcover: Java was not found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 3

:run
if defined TCOVER_WORKBENCH goto start
if exist "%TCOVER_HOME%\workbench\testcover.cmd" set "TCOVER_WORKBENCH=%TCOVER_HOME%\workbench\testcover.cmd"
if not defined TCOVER_WORKBENCH for %%w in (testcover.cmd) do set "TCOVER_WORKBENCH=%%~$PATH:w"

:start
"%TCOVER_JAVA%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow %TCOVER_JAVA_OPTS% -jar "%TCOVER_HOME%\lib\tcover.jar" %*
exit /b %ERRORLEVEL%
