@echo off
rem Starts the TestCover workbench: testcover [FILE...]
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo testcover: Java was not found; install Java 17 or later, or point JAVA_HOME at it 1>&2
  exit /b 2
)
"%JAVA%" -XX:MaxRAMPercentage=50 -XX:MaxGCPauseMillis=20 --enable-native-access=ALL-UNNAMED -cp "%~dp0plugins\@product@;%~dp0plugins\@launcher@" org.testcover.product.Launcher "%~dp0." %*
