$expand: true
$from: ${project.basedir}/src/main/constants/config/${env}.yml
series: ${series}
unknown: ${unknown}
mode: ${ASCONST_IT_MODE}
hidden: ${ASCONST_IT_HIDDEN}
month: ${maven.build.timestamp}
month-in-pom: ${month.in.pom}
