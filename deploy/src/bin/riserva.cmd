@echo off
rem Runs the Riserva commands that need no server. Untested: it has not been run on Windows.
setlocal
if /i "%~1"=="server" goto noserver
if /i "%~1"=="demo" goto noserver

set "RISERVA_JAVA=java.exe"
if defined JAVA_HOME set "RISERVA_JAVA=%JAVA_HOME%\bin\java.exe"
rem This option came with Java 9; an older or missing Java fails here.
"%RISERVA_JAVA%" --version >nul 2>&1
if errorlevel 1 goto nojava

"%RISERVA_JAVA%" -Djava.awt.headless=true -jar "%~dp0..\cli\riserva-cli.jar" %*
exit /b %ERRORLEVEL%

:noserver
echo riserva: "%~1" needs Linux. On Windows, run it in WSL, or deploy riserva.ear to a Payara domain. 1>&2
exit /b 2

:nojava
echo riserva: Java was not found. Install a JDK, 17 or later, or set JAVA_HOME to one. 1>&2
exit /b 1
