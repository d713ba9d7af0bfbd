# An alert for office hours. A special day counts as the weekday that same_as names.

timezone: Europe/Madrid

calendars:
  - name: holidays
    days:
      - {date: 2026-04-03, same_as: sunday, description: This one date}
      - {date: "*-05-01", same_as: sunday, description: Every year}
      - {date: 2029-08-15, same_as: saturday, description: A Wednesday off}

actions:
  - {name: mail-helpdesk, command: mail, fields: {to: helpdesk@example.org}}

templates:
  - name: paper-low
    condition: {below: 10}
    schedule:
      days: [monday, tuesday, wednesday, thursday, friday]
      from: "08:00"
      to: "18:00"
      calendar: holidays

alerts:
  - {template: paper-low, agent: "*", module: paper, actions: [mail-helpdesk]}
