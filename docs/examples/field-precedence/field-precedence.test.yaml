tests:
  - name: the action gives the address, and the template the words
    timeline:
      - samples: {cellar/temperature: 21 34}
    expect:
      - at: 1m
        fired: mail-manager
        fields:
          to: manager@example.org
          subject: Too hot in cellar
          message: It is 34 degrees.
