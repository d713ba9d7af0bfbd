# shellcheck shell=sh
# Read by LogTrend's five tools, which set $bin: runs the tool that $program names.

home=$(dirname -- "${bin:?}")
# shellcheck source-path=SCRIPTDIR source=account.inc
. "$bin/account.inc"
[ "${program:?}" != ComplexAlarm ] || become_owner "$bin/$program" "$@"
# shellcheck source-path=SCRIPTDIR source=java.inc
. "$bin/java.inc"

exec "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Dfile.encoding=UTF-8 \
  -Dorg.slf4j.simpleLogger.log.org.apache.sshd=off -Dtocsin.home="$home" \
  -classpath "$home/cli/*" org.tocsin.cli.logtrend.Tools "$program" "$@"
