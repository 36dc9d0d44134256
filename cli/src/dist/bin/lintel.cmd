@echo off
rem Starts Lintel. JAVA_OPTS goes to the JVM, as in: set JAVA_OPTS=-Xmx8g
setlocal DisableDelayedExpansion
rem In a checkout, the jar is where Maven builds it.
if not defined LINTEL_JAR if exist "%~dp0..\..\..\target\lintel.jar" set "LINTEL_JAR=%~dp0..\..\..\target\lintel.jar"
if not defined LINTEL_JAR set "LINTEL_JAR=%~dp0..\lib\lintel.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Lintel writes UTF-8, so the console is switched to that while it runs. CHCP would swallow piped input.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
if defined CODE_PAGE chcp 65001 <nul >nul
"%JAVA%" -XX:MaxRAMPercentage=70 %JAVA_OPTS% -jar "%LINTEL_JAR%" %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%
