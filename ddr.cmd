@echo off
rem Builds DDR Contact if it is missing or stale, and starts it. docs/commands.md lists the variables that it reads.
setlocal
set "DDR_ROOT=%~dp0"
set "DDR_JAR=%~dp0cnf\target\ddr-contact.jar"
set "DDR_JAVA=java"
if defined JAVA_HOME set "DDR_JAVA=%JAVA_HOME%\bin\java.exe"
set "DDR_HEAP=-XX:MaxRAMPercentage=85"
if not defined DDR_MEMORY goto find_java
set "DDR_SIZE=%DDR_MEMORY: =%"
if /i "%DDR_SIZE:~-1%"=="b" set "DDR_SIZE=%DDR_SIZE:~0,-1%"
set "DDR_HEAP="
for %%u in (m g t) do if /i "%DDR_SIZE:~-1%"=="%%u" set "DDR_HEAP=-Xmx%DDR_SIZE%"
set "DDR_REST=x%DDR_SIZE:~0,-1%"
if "%DDR_REST%"=="x" goto bad_memory
for %%d in (0 1 2 3 4 5 6 7 8 9) do call set "DDR_REST=%%DDR_REST:%%d=%%"
if not "%DDR_REST%"=="x" goto bad_memory
if not defined DDR_HEAP goto bad_memory

:find_java
if defined JAVA_HOME (if not exist "%DDR_JAVA%" goto no_java) else (where /q java || goto no_java)
if exist "%DDR_ROOT%lib\ddr-contact.jar" (set "DDR_JAR=%DDR_ROOT%lib\ddr-contact.jar" & goto run)
if not exist "%DDR_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item -LiteralPath $env:DDR_JAR).LastWriteTime; Set-Location -LiteralPath $env:DDR_ROOT; $all = @(Get-Item pom.xml, bnd.bnd, cnf\*.*, ddr.contact.*\*.*, ddr.contact.impl\*\*.*, ddr.contact.shell\verify\*.*) + @(Get-Item cnf\src\main, ddr.contact.*\src\main, ddr.contact.impl\*\src\main, ddr.contact.shell\verify\src\main | Get-ChildItem -Recurse); if ($all | Where-Object { $_.LastWriteTime -gt $built }) { exit 7 }" <nul >nul 2>nul
if not errorlevel 7 goto run
if errorlevel 8 goto run

:build
where /q mvn || goto no_maven
echo Building DDR Contact; the first time, this downloads its libraries... 1>&2
if not exist "%DDR_ROOT%cnf\target" mkdir "%DDR_ROOT%cnf\target" 2>nul
set "DDR_PROBE=%DDR_ROOT%cnf\target\probe%RANDOM%"
2>nul (>"%DDR_PROBE%" echo probe)
if not exist "%DDR_PROBE%" goto unwritable
del "%DDR_PROBE%"

rem Only one process can hold the lock file open; for any other, the block is skipped.
:lock
set "DDR_BUILT="
2>nul (9>"%DDR_ROOT%cnf\target\lock" call :maven)
if not defined DDR_BUILT (
    ping -n 2 127.0.0.1 >nul
    goto lock
)
if "%DDR_BUILT%"=="0" goto run
type "%DDR_ROOT%cnf\target\build.log" 1>&2
echo error: The build failed; it needs a JDK 17 or newer. 1>&2
exit /b 1

:run
"%DDR_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -Xlog:disable -XX:-UsePerfData -XX:+UseSerialGC -XX:InitialRAMPercentage=4 -Xmn64m -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileCalls -XX:-C1ProfileInlinedCalls %DDR_HEAP% %DDR_JAVA_OPTS% -jar "%DDR_JAR%" %*
exit /b %errorlevel%

:maven
pushd "%DDR_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip -pl cnf -am package <nul >cnf\target\build.log 2>&1
set "DDR_BUILT=%errorlevel%"
popd
exit /b 0

:bad_memory
echo error: DDR_MEMORY must be a whole number with a unit, such as 16g or 1500m. 1>&2
exit /b 2

:unwritable
echo error: DDR Contact has to be built, but cnf\target cannot be written. Build it in a copy of your own. 1>&2
exit /b 1

:no_java
echo error: Java was not found. Install a JDK 17 or newer, and put it on the PATH or point JAVA_HOME at it. 1>&2
exit /b 1

:no_maven
echo error: DDR Contact has to be built, but there is no mvn on the PATH. Install Maven 3.8 or newer. 1>&2
exit /b 1
