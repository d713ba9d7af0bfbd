package org.tocsin.it;

import java.util.List;

/**
 * Who may do what. Each line has the roles, by their initials, and a request or a command that is
 * well formed and harmless. {@link AccessIT} fails for a route or a command that has no line.
 */
final class Permissions {
  static final List<Line> ROUTES =
      lines(
          """
          svoa GET /health/live
          svoa GET /health/ready
          svoa GET /api/v1/openapi.yaml
          svoa GET /api/v1/whoami
          s-oa POST /api/v1/samples []
          s-oa POST /api/v1/events []
          s-oa POST /api/v1/logs []
          s-oa POST /api/v1/write x
          s-oa POST /api/v1/collections
          -voa GET /metrics
          -voa GET /api/v1/status
          -voa GET /api/v1/inputs
          -voa GET /api/v1/agents
          -voa GET /api/v1/why?agent=x
          -voa GET /api/v1/modules
          -voa GET /api/v1/history?agent=x&module=x
          -voa POST /api/v1/backtest?agent=x
          -voa GET /api/v1/alerts
          -voa GET /api/v1/alert?code=x
          -voa GET /api/v1/commands
          -voa GET /api/v1/deliveries
          -voa GET /api/v1/delivery?id=x
          -voa GET /api/v1/definitions
          -voa GET /api/v1/definitions/export
          -voa GET /api/v1/definition?kind=action&name=x
          -voa GET /api/v1/events
          -voa GET /api/v1/notices
          --oa DELETE /api/v1/modules?agent=x&module=x
          --oa POST /api/v1/alerts/acknowledge?agent=x
          --oa POST /api/v1/alerts/unacknowledge?agent=x
          --oa POST /api/v1/alerts/validate?agent=x
          --oa POST /api/v1/alerts/force?agent=x
          --oa PUT /api/v1/flags?flag=quiet&setting=on&agent=x
          --oa POST /api/v1/commands/try?name=x
          --oa POST /api/v1/deliveries/retry?all=true
          --oa POST /api/v1/deliveries/cancel?id=x
          --oa POST /api/v1/definitions?kind=action&name=x {}
          --oa POST /api/v1/definitions/import?calendar=x x
          --oa PUT /api/v1/definition?kind=action&name=x {}
          --oa PATCH /api/v1/definition?kind=action&name=x {"edits": ["threshold=1"]}
          --oa DELETE /api/v1/definition?kind=action&name=x
          --oa POST /api/v1/definition/copy?kind=action&name=x&new_name=y
          --oa POST /api/v1/events/validate?id=999999
          ---a POST /api/v1/definitions?kind=command&name=x {}
          ---a POST /api/v1/commands/try?name=exec
          ---a GET /api/v1/definitions/export?secrets=true
          ---a POST /api/v1/definitions/reload
          ---a GET /api/v1/audit
          ---a GET /api/v1/tokens
          ---a POST /api/v1/tokens?name=admin&role=sender
          ---a DELETE /api/v1/token?name=x
          """);

  static final List<Line> COMMANDS =
      lines(
          """
          svoa whoami
          s-oa send web-1 walked 1
          s-oa send-event text
          s-oa send-log web-1 text
          -voa status
          -voa inputs
          -voa agents
          -voa modules
          -voa alerts
          -voa why x
          -voa history x x
          -voa watch web-1 walked --count 1
          -voa backtest x
          -voa commands
          -voa deliveries
          -voa definitions
          -voa show action x
          -voa export
          -voa events
          -voa notices
          --oa events --validate 999999
          --oa ack x x
          --oa validate x
          --oa force x
          --oa set quiet on x
          --oa forget x
          --oa retry --all
          --oa cancel x
          --oa try x
          --oa create action x
          --oa edit action x threshold=1
          --oa copy action x y
          --oa delete action x
          ---a try exec
          ---a create action x --file absent
          ---a backtest x --draft absent
          ---a backtest x --html absent/page.html
          ---a import x absent
          ---a export --secrets
          ---a reload
          ---a audit
          ---a tokens
          ---a create-token admin sender
          ---a revoke-token x
          """);

  private Permissions() {}

  record Line(String initials, String request) {
    boolean allows(String role) {
      return initials.contains(role.substring(0, 1));
    }
  }

  private static List<Line> lines(String table) {
    return table.lines().map(row -> new Line(row.substring(0, 4), row.substring(5))).toList();
  }
}
