@echo off
rem Builds Dovecote if its jar is missing or older than the sources, then passes the arguments on.
setlocal
set "DOVECOTE_ROOT=%~dp0"
set "jar=%~dp0app\target\dovecote.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

call "%java%" -version >nul 2>&1
if errorlevel 1 goto nojava
if not exist "%jar%" goto build

rem Where PowerShell is forbidden, the jar is taken as it is.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:DOVECOTE_ROOT; $built = (Get-Item app\target\dovecote.jar).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem docs, app\src\main, model\src\main, experiments\src\main -Recurse -File); if ($sources | Where-Object LastWriteTime -gt $built) { exit 3 }" <nul >nul 2>&1
if not "%errorlevel%"=="3" goto run

:build
call mvn -version >nul 2>&1
if errorlevel 1 goto nomaven
>&2 echo Building Dovecote, which takes a minute or two the first time...
pushd "%DOVECOTE_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip -pl app -am package <nul >&2
set "status=%errorlevel%"
popd
if not "%status%"=="0" goto nobuild
rem Maven may leave an unchanged jar as old as it was.
powershell -NoProfile -NonInteractive -Command "(Get-Item -LiteralPath $env:jar).LastWriteTime = Get-Date" <nul >nul 2>&1

:run
"%java%" -XX:MaxRAMPercentage=60 -XX:FreqInlineSize=100 %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:nojava
>&2 echo Java was not found; install a JDK, version 17 or newer.
exit /b 1

:nomaven
>&2 echo Maven is needed to build Dovecote; install version 3.8.7 or newer.
exit /b 1

:nobuild
>&2 echo The build failed; the lines above say why.
exit /b 1
