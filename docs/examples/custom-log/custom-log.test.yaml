start: 2026-05-25 18:17:10
tests:
  - name: the line has time, agent, module, value and description
    timeline:
      - samples: {build-1/cpu_user: 23}
    expect:
      - fired: log-load
        run: echo "2026-05-25 18:17:10 - build-1 - cpu_user - 23 - High load" >> /var/log/tocsin/load.log
