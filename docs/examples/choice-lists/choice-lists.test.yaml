tests:
  - name: the command gets the value of the choice, not its label
    timeline:
      - samples: {freezer/door: 0 1}
    expect:
      - fired: ring-canteen
        fields: {floor: 3}
        run: ring --floor 3 --key '********'
