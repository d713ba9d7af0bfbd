openapi: 3.1.0
info:
  title: Tocsin
  version: '1'
  description: >-
    Takes samples, events and logs, and offers all that the shell does. A plural path is a listing and a singular
    one an item. Names travel as query parameters, since they may hold any character. A time is
    ISO 8601 or Unix seconds; one without a zone is in the server's timezone. Later releases may
    add keys to any answer.
servers:
  - url: /
security:
  - token: []

paths:
  /health/live:
    get:
      operationId: getLiveness
      summary: Tell whether the services are running
      security: []
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Health'}}
        default: {$ref: '#/components/responses/Error'}

  /health/ready:
    get:
      operationId: getReadiness
      summary: Tell whether samples are accepted
      security: []
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Health'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/openapi.yaml:
    get:
      operationId: getDescription
      summary: Get this file
      security: []
      responses:
        '200':
          description: OK.
          content:
            application/yaml: {schema: {type: string}}
        default: {$ref: '#/components/responses/Error'}

  /metrics:
    get:
      operationId: getMetrics
      summary: Get the server's own figures, for Prometheus
      responses:
        '200':
          description: OK.
          content:
            'text/plain; version=0.0.4; charset=utf-8': {schema: {type: string}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/status:
    get:
      operationId: getStatus
      summary: Get an overview of the server
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/ServerStatus'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/samples:
    post:
      operationId: postSamples
      summary: Store and evaluate samples
      parameters:
        - $ref: '#/components/parameters/defaultAgent'
        - $ref: '#/components/parameters/defaultModule'
        - $ref: '#/components/parameters/encoding'
        - $ref: '#/components/parameters/dates'
        - $ref: '#/components/parameters/decimal'
      requestBody: {$ref: '#/components/requestBodies/Samples'}
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Receipt'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/logs:
    post:
      operationId: postLogs
      summary: Judge log lines by the correlation alerts
      parameters:
        - $ref: '#/components/parameters/defaultAgent'
        - $ref: '#/components/parameters/defaultSource'
        - $ref: '#/components/parameters/encoding'
        - $ref: '#/components/parameters/dates'
        - $ref: '#/components/parameters/plain'
      requestBody: {$ref: '#/components/requestBodies/Logs'}
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Receipt'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/inputs:
    get:
      operationId: listInputs
      summary: List inputs and Collectors with their counters
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/InputList'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/agents:
    get:
      operationId: listAgents
      summary: List agents
      parameters:
        - $ref: '#/components/parameters/agents'
        - $ref: '#/components/parameters/status'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/AgentPage'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/why:
    get:
      operationId: explain
      summary: Say why an agent's alerts did or did not notify
      parameters:
        - $ref: '#/components/parameters/requiredAgent'
        - $ref: '#/components/parameters/modules'
        - $ref: '#/components/parameters/at'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/AccountList'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/modules:
    get:
      operationId: listModules
      summary: List modules
      parameters:
        - $ref: '#/components/parameters/agents'
        - $ref: '#/components/parameters/modules'
        - $ref: '#/components/parameters/status'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/ModulePage'}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: forgetModules
      summary: Remove modules that no definition names, with their history
      parameters:
        - $ref: '#/components/parameters/requiredAgents'
        - $ref: '#/components/parameters/requiredModules'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/ScopeList'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/history:
    get:
      operationId: listHistory
      summary: List a module's values, oldest first
      parameters:
        - $ref: '#/components/parameters/requiredAgent'
        - $ref: '#/components/parameters/requiredModule'
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/to'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/PointPage'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/backtest:
    post:
      operationId: backtest
      summary: Run the definitions, and a draft beside them, over stored history
      description: >-
        Nothing is sent or stored. After 3 s the status is 200, line breaks come until the result is
        ready, and a failure shows only as an error object in the body.
      parameters:
        - $ref: '#/components/parameters/agents'
        - $ref: '#/components/parameters/modules'
        - name: from
          in: query
          description: A time, or a duration such as 7d before now. 30 days before the end by default.
          schema: {type: string, examples: [7d]}
        - name: to
          in: query
          description: Likewise. By default the time of the newest value of these modules.
          schema: {type: string, examples: [2h]}
        - name: whole
          in: query
          description: Whether the draft replaces all live definitions.
          schema: {type: boolean}
        - name: format
          in: query
          description: The summary, which is the default, or a page with charts.
          schema: {type: string, enum: [json, html]}
      requestBody:
        description: A definition file to lay over the live definitions.
        content:
          application/json:
            schema: {type: object}
            example: {templates: [{name: cpu-high, condition: {above: 95}}]}
          application/yaml: {schema: {type: object}}
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Backtest'}}
            text/html;charset=utf-8: {schema: {type: string}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/alerts:
    get:
      operationId: listAlerts
      summary: List alerts, fired ones first
      parameters:
        - $ref: '#/components/parameters/agents'
        - $ref: '#/components/parameters/modules'
        - $ref: '#/components/parameters/templates'
        - $ref: '#/components/parameters/state'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/AlertPage'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/alert:
    get:
      operationId: getAlert
      summary: Get an alert's settings and a preview of its actions
      description: Give agent and template, or code.
      parameters:
        - $ref: '#/components/parameters/agent'
        - $ref: '#/components/parameters/module'
        - $ref: '#/components/parameters/template'
        - $ref: '#/components/parameters/code'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/AlertDetail'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/alerts/acknowledge:
    post:
      operationId: acknowledgeAlerts
      summary: Stop repeats and escalation
      description: Give agent or code.
      parameters:
        - $ref: '#/components/parameters/agents'
        - $ref: '#/components/parameters/modules'
        - $ref: '#/components/parameters/templates'
        - $ref: '#/components/parameters/code'
        - $ref: '#/components/parameters/reason'
        - $ref: '#/components/parameters/until'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/AlertKeyList'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/alerts/unacknowledge:
    post:
      operationId: unacknowledgeAlerts
      summary: Withdraw acknowledgements
      description: Give agent or code.
      parameters:
        - $ref: '#/components/parameters/agents'
        - $ref: '#/components/parameters/modules'
        - $ref: '#/components/parameters/templates'
        - $ref: '#/components/parameters/code'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/AlertKeyList'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/alerts/validate:
    post:
      operationId: validateAlerts
      summary: Close problems without announcing a recovery
      description: Give agent or code.
      parameters:
        - $ref: '#/components/parameters/agents'
        - $ref: '#/components/parameters/modules'
        - $ref: '#/components/parameters/templates'
        - $ref: '#/components/parameters/code'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/AlertKeyList'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/alerts/force:
    post:
      operationId: forceAlerts
      summary: Run all actions with N/A as data
      description: Give agent or code.
      parameters:
        - $ref: '#/components/parameters/agents'
        - $ref: '#/components/parameters/modules'
        - $ref: '#/components/parameters/templates'
        - $ref: '#/components/parameters/code'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/TextList'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/flags:
    put:
      operationId: setFlag
      summary: Set a flag
      description: Give group or agent; module narrows it to modules, and template to alerts.
      parameters:
        - $ref: '#/components/parameters/requiredFlag'
        - $ref: '#/components/parameters/requiredSetting'
        - $ref: '#/components/parameters/group'
        - $ref: '#/components/parameters/agents'
        - $ref: '#/components/parameters/modules'
        - $ref: '#/components/parameters/templates'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/ScopeList'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/commands:
    get:
      operationId: listCommands
      summary: List Commands and their health
      parameters:
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/CommandPage'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/commands/try:
    post:
      operationId: tryCommand
      summary: Send a test message through an action or a Command
      parameters:
        - $ref: '#/components/parameters/requiredName'
      requestBody: {$ref: '#/components/requestBodies/Fields'}
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/TrialList'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/deliveries:
    get:
      operationId: listDeliveries
      summary: List deliveries, newest first
      description: Paging counts notifications, not recipients.
      parameters:
        - $ref: '#/components/parameters/progress'
        - $ref: '#/components/parameters/command'
        - $ref: '#/components/parameters/action'
        - $ref: '#/components/parameters/agent'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/DeliveryPage'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/delivery:
    get:
      operationId: getDelivery
      summary: Get a notification's text and attempts
      parameters:
        - $ref: '#/components/parameters/requiredId'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/DeliveryDetail'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/deliveries/retry:
    post:
      operationId: retryDeliveries
      summary: Send again now
      description: Give id or all.
      parameters:
        - $ref: '#/components/parameters/ids'
        - $ref: '#/components/parameters/all'
        - $ref: '#/components/parameters/force'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Retried'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/deliveries/cancel:
    post:
      operationId: cancelDeliveries
      summary: Give up pending deliveries
      parameters:
        - $ref: '#/components/parameters/requiredIds'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Count'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/definitions:
    get:
      operationId: listDefinitions
      summary: List definitions
      parameters:
        - $ref: '#/components/parameters/kinds'
        - $ref: '#/components/parameters/names'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/DefinitionPage'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: createDefinition
      summary: Create a definition
      parameters:
        - $ref: '#/components/parameters/requiredKind'
        - $ref: '#/components/parameters/name'
      requestBody: {$ref: '#/components/requestBodies/Definition'}
      responses:
        '201':
          description: Created.
          content:
            application/json: {schema: {$ref: '#/components/schemas/DefinitionDetail'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/definitions/export:
    get:
      operationId: exportDefinitions
      summary: Get definitions as one YAML file
      parameters:
        - $ref: '#/components/parameters/kinds'
        - $ref: '#/components/parameters/secrets'
      responses:
        '200':
          description: OK.
          content:
            application/yaml: {schema: {type: string}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/definitions/import:
    post:
      operationId: importDays
      summary: Add the days of an iCalendar file to a calendar
      parameters:
        - $ref: '#/components/parameters/requiredCalendar'
        - $ref: '#/components/parameters/sameAs'
        - $ref: '#/components/parameters/group'
      requestBody: {$ref: '#/components/requestBodies/Calendar'}
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Count'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/definitions/reload:
    post:
      operationId: reloadDefinitions
      summary: Read the definition files now
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/definition:
    get:
      operationId: getDefinition
      summary: Get a definition
      parameters:
        - $ref: '#/components/parameters/requiredKind'
        - $ref: '#/components/parameters/requiredName'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/DefinitionDetail'}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putDefinition
      summary: Create a definition or replace it whole
      parameters:
        - $ref: '#/components/parameters/requiredKind'
        - $ref: '#/components/parameters/requiredName'
      requestBody: {$ref: '#/components/requestBodies/Definition'}
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/DefinitionDetail'}}
        default: {$ref: '#/components/responses/Error'}
    patch:
      operationId: editDefinition
      summary: Change some keys of a definition
      parameters:
        - $ref: '#/components/parameters/requiredKind'
        - $ref: '#/components/parameters/requiredName'
      requestBody: {$ref: '#/components/requestBodies/Edits'}
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/DefinitionDetail'}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteDefinition
      summary: Delete a definition that nothing uses
      parameters:
        - $ref: '#/components/parameters/requiredKind'
        - $ref: '#/components/parameters/requiredName'
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/definition/copy:
    post:
      operationId: copyDefinition
      summary: Copy a definition, with optional edits
      parameters:
        - $ref: '#/components/parameters/requiredKind'
        - $ref: '#/components/parameters/requiredName'
        - $ref: '#/components/parameters/requiredNewName'
      requestBody: {$ref: '#/components/requestBodies/OptionalEdits'}
      responses:
        '201':
          description: Created.
          content:
            application/json: {schema: {$ref: '#/components/schemas/DefinitionDetail'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/events:
    post:
      operationId: postEvents
      summary: Store events, and judge them by the correlation alerts
      parameters:
        - $ref: '#/components/parameters/defaultAgent'
        - $ref: '#/components/parameters/defaultSource'
        - $ref: '#/components/parameters/encoding'
        - $ref: '#/components/parameters/dates'
      requestBody: {$ref: '#/components/requestBodies/Events'}
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Receipt'}}
        default: {$ref: '#/components/responses/Error'}
    get:
      operationId: listEvents
      summary: List events, newest first
      parameters:
        - $ref: '#/components/parameters/agent'
        - $ref: '#/components/parameters/module'
        - $ref: '#/components/parameters/type'
        - $ref: '#/components/parameters/unvalidated'
        - $ref: '#/components/parameters/since'
        - $ref: '#/components/parameters/afterId'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/EventPage'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/events/validate:
    post:
      operationId: validateEvents
      summary: Mark events as dealt with
      parameters:
        - $ref: '#/components/parameters/requiredEventIds'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Count'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/audit:
    get:
      operationId: listAudit
      summary: List the audit log, newest first
      parameters:
        - $ref: '#/components/parameters/user'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/AuditEntryPage'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/notices:
    get:
      operationId: listNotices
      summary: List notices, newest first
      parameters:
        - $ref: '#/components/parameters/recipient'
        - $ref: '#/components/parameters/offset'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/NoticePage'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/whoami:
    get:
      operationId: getHolder
      summary: Get the name, role and groups of the token in use
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/User'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/tokens:
    get:
      operationId: listTokens
      summary: List the named tokens
      responses:
        '200':
          description: OK.
          content:
            application/json: {schema: {$ref: '#/components/schemas/TokenList'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: createToken
      summary: Make a named token, which only this answer shows
      parameters:
        - $ref: '#/components/parameters/tokenName'
        - name: role
          in: query
          required: true
          schema: {$ref: '#/components/schemas/Role'}
        - name: group
          in: query
          description: The groups that it is limited to. Without any, there is no limit.
          schema: {type: array, items: {type: string}}
        - name: expires
          in: query
          description: A time, or a duration from now. By default it never does.
          schema: {type: string, examples: [90d]}
      responses:
        '201':
          description: Created.
          content:
            application/json: {schema: {$ref: '#/components/schemas/IssuedToken'}}
        default: {$ref: '#/components/responses/Error'}

  /api/v1/token:
    delete:
      operationId: revokeToken
      summary: Delete a named token, and end its SSH sessions
      parameters:
        - $ref: '#/components/parameters/tokenName'
      responses:
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}

components:
  securitySchemes:
    token: {type: http, scheme: bearer}

  parameters:
    tokenName:
      name: name
      in: query
      required: true
      description: What the audit log shows for the token's holder.
      schema: {type: string}
    action:
      name: action
      in: query
      description: The exact name.
      schema: {type: string}
    afterId:
      name: after_id
      in: query
      description: Only events with a higher id.
      schema: {type: integer, format: int64}
    agent:
      name: agent
      in: query
      description: The exact name.
      schema: {type: string}
    agents:
      name: agent
      in: query
      description: A pattern with * and ?; a backslash escapes.
      schema: {type: string}
    all:
      name: all
      in: query
      description: Every failed and pending delivery, in place of id.
      schema: {type: boolean}
    at:
      name: at
      in: query
      description: A time, or a duration such as 2h before now. Now by default.
      schema: {type: string, examples: [2h]}
    code:
      name: code
      in: query
      description: The code of an open problem, in place of agent, module and template.
      schema: {type: string}
    command:
      name: command
      in: query
      description: The exact name.
      schema: {type: string}
    defaultAgent:
      name: agent
      in: query
      description: The agent of rows that name none.
      schema: {type: string}
    defaultModule:
      name: module
      in: query
      description: The module of rows that name none.
      schema: {type: string}
    defaultSource:
      name: source
      in: query
      description: The source of rows that name none.
      schema: {type: string}
    encoding:
      name: encoding
      in: query
      description: The code page of a body that is not Unicode.
      schema: {type: string, examples: [windows-1250]}
    dates:
      name: dates
      in: query
      description: How to read 03/04/2026.
      schema: {type: string, enum: [day_first, month_first]}
    decimal:
      name: decimal
      in: query
      description: The decimal mark in CSV. The other mark groups thousands.
      schema: {type: string, enum: [point, comma]}
    plain:
      name: plain
      in: query
      description: Read each line as text, even if the first looks like JSON or a CSV header.
      schema: {type: boolean}
    force:
      name: force
      in: query
      description: Resend a firing even if its recovery was delivered.
      schema: {type: boolean}
    from:
      name: from
      in: query
      description: A time, or a duration such as 2h before now. A day before the end by default.
      schema: {type: string, examples: [2h]}
    group:
      name: group
      in: query
      description: The exact name of a group.
      schema: {type: string}
    ids:
      name: id
      in: query
      description: Ids, or at least the first six characters of each.
      schema: {type: array, items: {type: string}}
    kinds:
      name: kind
      in: query
      description: Any of these.
      schema: {type: array, items: {$ref: '#/components/schemas/Kind'}}
    limit:
      name: limit
      in: query
      description: The most items to return.
      schema: {type: integer, minimum: 1, maximum: 100000, default: 100}
    module:
      name: module
      in: query
      description: The exact name.
      schema: {type: string}
    modules:
      name: module
      in: query
      description: A pattern with * and ?; a backslash escapes.
      schema: {type: string}
    name:
      name: name
      in: query
      description: The exact name.
      schema: {type: string}
    names:
      name: name
      in: query
      description: A pattern with * and ?; a backslash escapes.
      schema: {type: string}
    offset:
      name: offset
      in: query
      description: How many items to skip.
      schema: {type: integer, minimum: 0, default: 0}
    progress:
      name: state
      in: query
      description: Pending stands for waiting, queued and retrying.
      schema: {$ref: '#/components/schemas/Progress'}
    reason:
      name: reason
      in: query
      description: Why, for the others.
      schema: {type: string}
    recipient:
      name: recipient
      in: query
      description: A user, or @ and a group.
      schema: {type: string}
    requiredAgent:
      name: agent
      in: query
      required: true
      description: The exact name.
      schema: {type: string}
    requiredAgents:
      name: agent
      in: query
      required: true
      description: A pattern with * and ?; a backslash escapes.
      schema: {type: string}
    requiredCalendar:
      name: calendar
      in: query
      required: true
      description: The calendar to add to; it is created if need be.
      schema: {type: string}
    requiredEventIds:
      name: id
      in: query
      required: true
      description: The ids of events.
      schema: {type: array, items: {type: integer, format: int64}}
    requiredFlag:
      name: flag
      in: query
      required: true
      description: The flag to set.
      schema: {$ref: '#/components/schemas/Flag'}
    requiredId:
      name: id
      in: query
      required: true
      description: An id, or at least its first six characters.
      schema: {type: string}
    requiredIds:
      name: id
      in: query
      required: true
      description: Ids, or at least the first six characters of each.
      schema: {type: array, items: {type: string}}
    requiredKind:
      name: kind
      in: query
      required: true
      description: The plural is taken too.
      schema: {$ref: '#/components/schemas/Kind'}
    requiredModule:
      name: module
      in: query
      required: true
      description: The exact name.
      schema: {type: string}
    requiredModules:
      name: module
      in: query
      required: true
      description: A pattern with * and ?; a backslash escapes.
      schema: {type: string}
    requiredName:
      name: name
      in: query
      required: true
      description: The exact name.
      schema: {type: string}
    requiredNewName:
      name: new_name
      in: query
      required: true
      description: The name of the copy.
      schema: {type: string}
    requiredSetting:
      name: setting
      in: query
      required: true
      description: With default, the definition decides again.
      schema: {$ref: '#/components/schemas/Setting'}
    sameAs:
      name: same_as
      in: query
      description: A weekday's name, or holiday.
      schema: {type: string, default: holiday}
    since:
      name: since
      in: query
      description: A time, or a duration such as 2h before now.
      schema: {type: string, examples: [2h]}
    state:
      name: state
      in: query
      description: Any of these.
      schema: {type: array, items: {$ref: '#/components/schemas/AlertState'}}
    status:
      name: status
      in: query
      description: Any of these.
      schema: {type: array, items: {$ref: '#/components/schemas/Status'}}
    template:
      name: template
      in: query
      description: The exact name.
      schema: {type: string}
    templates:
      name: template
      in: query
      description: A pattern with * and ?; a backslash escapes.
      schema: {type: string}
    to:
      name: to
      in: query
      description: A time, or a duration such as 2h before now. Now by default.
      schema: {type: string, examples: [2h]}
    type:
      name: type
      in: query
      description: The exact type.
      schema: {type: string}
    until:
      name: until
      in: query
      description: A time, or a duration such as 2h after now. Until recovery by default.
      schema: {type: string, examples: [2h]}
    unvalidated:
      name: unvalidated
      in: query
      description: Only events that are not validated.
      schema: {type: boolean}
    user:
      name: user
      in: query
      description: The exact name.
      schema: {type: string}
    secrets:
      name: secrets
      in: query
      description: Unmask secret fields. This is audited.
      schema: {type: boolean}

  requestBodies:
    Samples:
      description: >-
        At most 32 MiB, packed or unpacked, and 500,000 samples. The content tells the format and
        whether it is gzip; the Content-Type is ignored.
      required: true
      content:
        application/json:
          schema:
            oneOf:
              - {type: array, items: {$ref: '#/components/schemas/Sample'}}
              - $ref: '#/components/schemas/Sample'
          example: [{agent: web-1, module: cpu, value: 95.5}, {agent: web-1, module: up, value: true}]
        application/jsonl: {schema: {type: string}}
        text/csv: {schema: {type: string}}
    Events:
      description: The formats and limits are those of samples.
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Occurrences'}
          example: [{agent: db-1, type: backup, text: Backup done, fields: {job: nightly}}]
        application/jsonl: {schema: {type: string}}
        text/csv: {schema: {type: string}}
    Logs:
      description: The formats and limits are those of samples. Plain text is a log line to a line.
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Occurrences'}
          example: [{agent: web-1, source: sshd, severity: warning, text: Failed password}]
        application/jsonl: {schema: {type: string}}
        text/csv: {schema: {type: string}}
        text/plain: {schema: {type: string}}
    Definition:
      description: One item of the kind's list, as in a definition file.
      required: true
      content:
        application/json:
          schema: {type: object}
          example: {command: mail, fields: {to: ops@example.org}}
        application/yaml: {schema: {type: object}}
    Edits:
      description: Each is key=value, key= to remove, or key+=value to add to a list.
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Edits'}
          example: {edits: [fields.to=ops@example.org]}
    OptionalEdits:
      description: Edits to the copy.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Edits'}
          example: {edits: [threshold=10m]}
    Fields:
      description: Fields that replace the action's own.
      content:
        application/json:
          schema:
            type: object
            required: [fields]
            properties:
              fields: {type: object, additionalProperties: {type: string}}
          example: {fields: {to: ops@example.org}}
    Calendar:
      description: An .ics file.
      required: true
      content:
        text/calendar: {schema: {type: string}}

  responses:
    Error:
      description: >-
        400 wrong request, 401 missing or wrong token, 403 beyond the token's role or groups, 404 not
        found, 405 wrong method, 408 stalled body, 409 exists already, is in use or belongs to a file,
        413 past a limit, 415 unknown Content-Encoding, 500 internal error, 503 try again later.
      headers:
        Retry-After:
          description: With 503, the seconds to wait.
          schema: {type: integer}
      content:
        application/json: {schema: {$ref: '#/components/schemas/Error'}}

  schemas:
    Error:
      type: object
      required: [error]
      properties:
        error: {type: string}
        line: {type: integer, description: Where a body of rows is malformed.}
        column: {type: integer}
    Sample:
      type: object
      required: [value]
      properties:
        agent: {type: string}
        module: {type: string}
        value: {type: [number, string, boolean]}
        timestamp: {type: [string, number, 'null']}
    Occurrences:
      oneOf:
        - {type: array, items: {$ref: '#/components/schemas/Occurrence'}}
        - $ref: '#/components/schemas/Occurrence'
    Occurrence:
      description: An event or a log line. Any other key is a custom field.
      type: object
      required: [text]
      properties:
        text: {type: string}
        agent: {type: string}
        source: {type: string}
        severity: {type: string}
        timestamp: {type: [string, number, 'null']}
        module: {type: string}
        type: {type: string}
        tags: {type: string}
        extra_id: {type: string}
        fields: {type: object, additionalProperties: {type: string}}
    Account:
      type: object
      required: [agent, module, sentences, alerts]
      properties:
        agent: {type: string}
        module: {type: string}
        sentences: {type: array, items: {type: string}}
        alerts: {type: array, items: {$ref: '#/components/schemas/AlertAccount'}}
    AccountList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Account'}}
    Acknowledged:
      type: object
      required: [by, reason, time, until]
      properties:
        by: {type: string}
        reason: {type: string}
        time: {type: string, format: date-time}
        until: {type: [string, 'null'], format: date-time}
    Agent:
      type: object
      required: [name, group, status, modules, fired_alerts, last_contact, parent, logtrend, flags]
      properties:
        name: {type: string}
        group: {type: [string, 'null']}
        status: {$ref: '#/components/schemas/Status'}
        modules: {type: integer}
        fired_alerts: {type: integer}
        last_contact: {type: [string, 'null'], format: date-time}
        parent: {type: [string, 'null']}
        logtrend: {oneOf: [{$ref: '#/components/schemas/LogTrendId'}, {type: 'null'}]}
        flags: {type: array, items: {$ref: '#/components/schemas/Flag'}}
    AgentPage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Agent'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Alert:
      type: object
      required: [agent, module, template, state, priority, times_fired, value, since, code,
        acknowledged, held_by, matched, fault, terms, flags]
      properties:
        agent: {type: string}
        module: {type: [string, 'null']}
        template: {type: string}
        state: {$ref: '#/components/schemas/AlertState'}
        priority: {$ref: '#/components/schemas/Priority'}
        times_fired: {type: integer}
        value: {type: [number, string, 'null']}
        since: {type: [string, 'null'], format: date-time}
        code: {type: [string, 'null']}
        acknowledged: {oneOf: [{$ref: '#/components/schemas/Acknowledged'}, {type: 'null'}]}
        held_by: {type: [string, 'null']}
        matched: {type: integer}
        fault: {type: [string, 'null']}
        terms: {type: [string, 'null']}
        flags: {type: array, items: {$ref: '#/components/schemas/Flag'}}
    AlertAccount:
      type: object
      required: [template, sentences]
      properties:
        template: {type: string}
        sentences: {type: array, items: {type: string}}
    AlertDetail:
      type: object
      required: [alert, description, condition, recovery_condition, min_alerts, max_alerts,
        time_threshold_seconds, reset_counter, recovery, schedule, actions]
      properties:
        alert: {$ref: '#/components/schemas/Alert'}
        description: {type: string}
        condition: {type: string}
        recovery_condition: {type: [string, 'null']}
        min_alerts: {type: integer}
        max_alerts: {type: integer}
        time_threshold_seconds: {type: integer, format: int64}
        reset_counter: {type: boolean}
        recovery: {type: boolean}
        schedule: {type: string}
        actions: {type: array, items: {$ref: '#/components/schemas/Step'}}
    AlertKey:
      type: object
      required: [agent, module, template]
      properties:
        agent: {type: string}
        module: {type: [string, 'null']}
        template: {type: string}
    AlertKeyList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/AlertKey'}}
    AlertPage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Alert'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Attempt:
      type: object
      required: [time, to, outcome, detail]
      properties:
        time: {type: string, format: date-time}
        to: {type: string}
        outcome: {type: string}
        detail: {type: string}
    AuditEntry:
      type: object
      required: [time, user, operation, text]
      properties:
        time: {type: string, format: date-time}
        user: {type: string}
        operation: {type: string}
        text: {type: string}
    AuditEntryPage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/AuditEntry'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Backtest:
      type: object
      required: [from, to, values, modules, live, draft, difference, noisiest, notes]
      properties:
        from: {type: string, format: date-time}
        to: {type: string, format: date-time}
        values: {type: integer}
        modules: {type: integer}
        live: {$ref: '#/components/schemas/BacktestSide'}
        draft: {oneOf: [{$ref: '#/components/schemas/BacktestSide'}, {type: 'null'}]}
        difference: {oneOf: [{$ref: '#/components/schemas/BacktestDifference'}, {type: 'null'}]}
        noisiest: {type: array, items: {$ref: '#/components/schemas/BacktestModule'}}
        notes: {type: array, items: {type: string}}
    BacktestChange:
      type: object
      required: [kind, live, draft]
      properties:
        kind: {type: string, enum: [gained, lost, shifted]}
        live: {oneOf: [{$ref: '#/components/schemas/BacktestIncident'}, {type: 'null'}]}
        draft: {oneOf: [{$ref: '#/components/schemas/BacktestIncident'}, {type: 'null'}]}
    BacktestDifference:
      type: object
      required: [gained, lost, shifted, unchanged, changes]
      properties:
        gained: {type: integer}
        lost: {type: integer}
        shifted: {type: integer}
        unchanged: {type: integer}
        changes: {type: array, items: {$ref: '#/components/schemas/BacktestChange'}}
    BacktestIncident:
      type: object
      required: [alert, start, end, duration_seconds, messages]
      properties:
        alert: {$ref: '#/components/schemas/AlertKey'}
        start: {type: string, format: date-time}
        end: {type: [string, 'null'], format: date-time}
        duration_seconds: {type: integer, format: int64}
        messages: {type: integer}
    BacktestMessages:
      type: object
      required: [action, fired, recovered]
      properties:
        action: {type: string}
        fired: {type: integer}
        recovered: {type: integer}
    BacktestModule:
      type: object
      required: [agent, module, live, draft]
      properties:
        agent: {type: string}
        module: {type: [string, 'null']}
        live: {$ref: '#/components/schemas/BacktestNoise'}
        draft: {oneOf: [{$ref: '#/components/schemas/BacktestNoise'}, {type: 'null'}]}
    BacktestNoise:
      type: object
      required: [incidents, total_seconds, longest_seconds, messages]
      properties:
        incidents: {type: integer}
        total_seconds: {type: integer, format: int64}
        longest_seconds: {type: integer, format: int64}
        messages: {type: integer}
    BacktestSide:
      type: object
      required: [noise, actions, incidents]
      properties:
        noise: {$ref: '#/components/schemas/BacktestNoise'}
        actions: {type: array, items: {$ref: '#/components/schemas/BacktestMessages'}}
        incidents: {type: array, items: {$ref: '#/components/schemas/BacktestIncident'}}
    Census:
      type: object
      required: [agents, modules, alerts, fired_alerts]
      properties:
        agents: {type: integer}
        modules: {type: integer}
        alerts: {type: integer}
        fired_alerts: {type: integer}
    Choice:
      type: object
      required: [value, label]
      properties:
        value: {type: string}
        label: {type: string}
    Command:
      type: object
      required: [name, description, provider, health, detail, last_attempt, pending, fields]
      properties:
        name: {type: string}
        description: {type: string}
        provider: {type: [string, 'null']}
        health: {$ref: '#/components/schemas/CommandHealth'}
        detail: {type: string}
        last_attempt: {type: [string, 'null'], format: date-time}
        pending: {type: integer}
        fields: {type: array, items: {$ref: '#/components/schemas/Field'}}
    CommandPage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Command'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Count:
      type: object
      required: [count]
      properties:
        count: {type: integer}
    Definition:
      type: object
      required: [kind, name, owner, editable, summary]
      properties:
        kind: {$ref: '#/components/schemas/Kind'}
        name: {type: string}
        owner: {type: string}
        editable: {type: boolean}
        summary: {type: string}
    DefinitionDetail:
      type: object
      required: [kind, name, owner, editable, definition, yaml]
      properties:
        kind: {$ref: '#/components/schemas/Kind'}
        name: {type: string}
        owner: {type: string}
        editable: {type: boolean}
        definition: {type: object}
        yaml: {type: string}
    DefinitionPage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Definition'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Delivery:
      type: object
      required: [id, time, kind, agent, module, template, action, command, to, state, attempts,
        last_attempt, next_attempt, detail, fallback_for]
      properties:
        id: {type: string}
        time: {type: string, format: date-time}
        kind: {$ref: '#/components/schemas/MessageKind'}
        agent: {type: string}
        module: {type: [string, 'null']}
        template: {type: string}
        action: {type: string}
        command: {type: string}
        to: {type: string}
        state: {$ref: '#/components/schemas/DeliveryState'}
        attempts: {type: integer}
        last_attempt: {type: [string, 'null'], format: date-time}
        next_attempt: {type: [string, 'null'], format: date-time}
        detail: {type: string}
        fallback_for: {type: [string, 'null']}
    DeliveryDetail:
      type: object
      required: [summary, fields, deliveries, attempts]
      properties:
        summary: {type: string}
        fields: {type: array, items: {$ref: '#/components/schemas/FieldText'}}
        deliveries: {type: array, items: {$ref: '#/components/schemas/Delivery'}}
        attempts: {type: array, items: {$ref: '#/components/schemas/Attempt'}}
    DeliveryPage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Delivery'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Edits:
      type: object
      required: [edits]
      properties:
        edits: {type: array, items: {type: string}}
    Event:
      type: object
      required: [id, time, type, severity, source, agent, module, template, text, validated,
        extra_id, tags, comment, fields]
      properties:
        id: {type: integer, format: int64}
        time: {type: string, format: date-time}
        type: {type: string}
        severity: {$ref: '#/components/schemas/Priority'}
        source: {type: string}
        agent: {type: string}
        module: {type: string}
        template: {type: string}
        text: {type: string}
        validated: {type: boolean}
        extra_id: {type: string}
        fields: {type: object, additionalProperties: {type: string}}
        tags: {type: string}
        comment: {type: string}
    EventPage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Event'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Field:
      type: object
      required: [name, label, kind, role, required, secret, choices]
      properties:
        name: {type: string}
        label: {type: string}
        kind: {$ref: '#/components/schemas/TextKind'}
        role: {$ref: '#/components/schemas/FieldRole'}
        required: {type: boolean}
        secret: {type: boolean}
        choices: {type: array, items: {$ref: '#/components/schemas/Choice'}}
    FieldText:
      type: object
      required: [name, text]
      properties:
        name: {type: string}
        text: {type: string}
    Health:
      type: object
      required: [status]
      properties:
        status: {type: string}
    Input:
      type: object
      required: [name, state, detail, counts]
      properties:
        name: {type: string}
        state: {type: string, enum: ['off', up, down]}
        detail: {type: string}
        counts: {type: array, items: {$ref: '#/components/schemas/InputCount'}}
    InputCount:
      type: object
      required: [name, value]
      properties:
        name: {type: string}
        value: {type: integer, format: int64}
    InputList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Input'}}
    LogTrendId:
      type: object
      required: [source, agent]
      properties:
        source: {type: integer}
        agent: {type: integer}
    Module:
      type: object
      required: [agent, name, variable, type, status, value, unit, time, since, interval_seconds,
        flags]
      properties:
        agent: {type: string}
        name: {type: string}
        variable: {type: string}
        type: {$ref: '#/components/schemas/ModuleType'}
        status: {$ref: '#/components/schemas/Status'}
        value: {type: [number, string, 'null']}
        unit: {type: [string, 'null']}
        time: {type: [string, 'null'], format: date-time}
        since: {type: string, format: date-time}
        interval_seconds: {type: integer, format: int64}
        flags: {type: array, items: {$ref: '#/components/schemas/Flag'}}
    ModulePage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Module'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Notice:
      type: object
      required: [time, recipient, title, text]
      properties:
        time: {type: string, format: date-time}
        recipient: {type: string}
        title: {type: string}
        text: {type: string}
    NoticePage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Notice'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Point:
      type: object
      required: [time, value]
      properties:
        time: {type: string, format: date-time}
        value: {type: [number, string]}
    PointPage:
      type: object
      required: [items, offset, total]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Point'}}
        offset: {type: integer}
        total: {type: integer, format: int64}
    Receipt:
      type: object
      required: [accepted, late, rejected, rejections, warnings]
      properties:
        accepted: {type: integer}
        late: {type: integer}
        rejected: {type: integer}
        rejections: {type: array, items: {$ref: '#/components/schemas/Rejection'}}
        warnings: {type: array, items: {type: string}}
    Rejection:
      type: object
      required: [index, line, reason]
      properties:
        index: {type: integer}
        line: {type: integer}
        reason: {type: string}
    Retried:
      type: object
      required: [queued, skipped]
      properties:
        queued: {type: integer}
        skipped: {type: array, items: {type: string}}
    Scope:
      type: object
      required: [level, group, agent, module, template]
      properties:
        level: {$ref: '#/components/schemas/Level'}
        group: {type: [string, 'null']}
        agent: {type: [string, 'null']}
        module: {type: [string, 'null']}
        template: {type: [string, 'null']}
    ScopeList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Scope'}}
    ServerStatus:
      type: object
      required: [version, started, not_ready, store, census, accepted_samples, rejected_samples,
        pending_deliveries, failed_deliveries, missing_commands, definition_errors,
        monitoring_faults, servers]
      properties:
        version: {type: string}
        started: {type: string, format: date-time}
        not_ready: {type: [string, 'null']}
        store: {type: string}
        census: {$ref: '#/components/schemas/Census'}
        accepted_samples: {type: integer, format: int64}
        rejected_samples: {type: integer, format: int64}
        pending_deliveries: {type: integer}
        failed_deliveries: {type: [integer, 'null'], format: int64}
        missing_commands: {type: array, items: {type: string}}
        definition_errors: {type: array, items: {type: string}}
        monitoring_faults: {type: array, items: {type: string}}
        servers: {type: array, items: {$ref: '#/components/schemas/Server'}}
    Server:
      type: object
      required: [name, self, role, last_seen, version, commands, files_differ]
      properties:
        name: {type: string}
        self: {type: boolean}
        role: {type: string, enum: [active, standby, silent]}
        last_seen: {type: string, format: date-time}
        version: {type: string}
        commands:
          type: object
          additionalProperties: {type: string, enum: [missing, untried, up, down]}
        files_differ: {type: boolean}
    Step:
      type: object
      required: [action, command, when, fallback, firing, recovery]
      properties:
        action: {type: string}
        command: {type: string}
        when: {type: string}
        fallback: {type: [string, 'null']}
        firing: {type: array, items: {$ref: '#/components/schemas/FieldText'}}
        recovery: {type: array, items: {$ref: '#/components/schemas/FieldText'}}
    TextList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {type: string}}
    Role: {type: string, enum: [sender, viewer, operator, administrator]}
    User:
      type: object
      required: [name, role, groups]
      properties:
        name: {type: string}
        role: {$ref: '#/components/schemas/Role'}
        groups: {type: array, items: {type: string}, description: None means no limit.}
    Token:
      type: object
      required: [name, role, groups, created, creator, expires]
      properties:
        name: {type: string}
        role: {$ref: '#/components/schemas/Role'}
        groups: {type: array, items: {type: string}, description: None means no limit.}
        created: {type: string, format: date-time}
        creator: {type: string}
        expires: {type: [string, 'null'], format: date-time}
    TokenList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Token'}}
    IssuedToken:
      type: object
      required: [name, token]
      properties:
        name: {type: string}
        token: {type: string}
    Trial:
      type: object
      required: [to, delivered, outcome, detail, duration_millis]
      properties:
        to: {type: string}
        delivered: {type: boolean}
        outcome: {type: string}
        detail: {type: string}
        duration_millis: {type: integer, format: int64}
    TrialList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Trial'}}
    AlertState:
      type: string
      enum: [fired, acknowledged, pending, ok]
    CommandHealth:
      type: string
      enum: [missing, untried, up, down]
    DeliveryState:
      type: string
      enum: [waiting, queued, retrying, delivered, failed]
    FieldRole:
      type: string
      enum: [setting, destination, recipients, subject, body]
    Flag:
      type: string
      enum: [disabled, quiet, standby]
    Kind:
      type: string
      enum: [group, tag, agent, policy, service, calendar, special_day, command, action, template,
        alert, correlation, trap, downtime]
    Level:
      type: string
      enum: [group, agent, module, alert]
    MessageKind:
      type: string
      enum: [fired, recovered, digest]
    ModuleType:
      type: string
      enum: [number, boolean, text, rate, delta, keep_alive]
    Setting:
      type: string
      enum: ['on', 'off', default]
    Priority:
      type: string
      enum: [maintenance, informational, normal, minor, warning, major, critical]
    Progress:
      type: string
      enum: [pending, delivered, failed]
    Status:
      type: string
      enum: [not_init, normal, unknown, warning, critical]
    TextKind:
      type: string
      enum: [plain, line, html, shell, json, url, path]
