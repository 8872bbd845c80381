@echo off
rem Runs Pagelens, building its jar first if that is missing or older than the source.
rem PAGELENS_JAVA_OPTIONS, such as -Xmx8g, goes to the JVM that replays.
setlocal
for %%I in ("%~dp0..") do set "PAGELENS_ROOT=%%~fI"
set "PAGELENS_JAR=%PAGELENS_ROOT%\target\pagelens.jar"
set "PAGELENS_UNFINISHED=%PAGELENS_ROOT%\target\build-unfinished"
set "PAGELENS_JAVA=java"
if defined JAVA_HOME set "PAGELENS_JAVA=%JAVA_HOME%\bin\java"

if not exist "%PAGELENS_JAR%" goto build
if exist "%PAGELENS_UNFINISHED%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:PAGELENS_ROOT; $built = (Get-Item -LiteralPath $env:PAGELENS_JAR).LastWriteTime; $source = @(Get-Item pom.xml, agent\*\pom.xml, replay\engine\pom.xml, replay\cli\pom.xml) + @(Get-Item agent\*\src\main, replay\engine\src\main, replay\cli\src\main | Get-ChildItem -Recurse); if ($source | Where-Object LastWriteTime -gt $built) { exit 3 }" <nul >nul 2>nul
if not "%ERRORLEVEL%"=="3" goto run

:build
echo pagelens: building "%PAGELENS_JAR%" 1>&2
if not exist "%PAGELENS_ROOT%\target" mkdir "%PAGELENS_ROOT%\target"
type nul >"%PAGELENS_UNFINISHED%"
pushd "%PAGELENS_ROOT%"
call mvn -B -q -DskipTests -Dmaven.test.skip -pl replay/cli -am package <nul 1>&2
set "PAGELENS_STATUS=%ERRORLEVEL%"
popd
if not "%PAGELENS_STATUS%"=="0" goto failed
del "%PAGELENS_UNFINISHED%"

:run
"%PAGELENS_JAVA%" %PAGELENS_JAVA_OPTIONS% -jar "%PAGELENS_JAR%" %*
exit /b %ERRORLEVEL%

:failed
echo pagelens: the build failed; it needs a JDK, 17 or newer, and Maven 1>&2
exit /b 1
