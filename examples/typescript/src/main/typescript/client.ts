import { Channel, isChannel } from "./generated/com/example/api/Channel.js";
import { type Problem, isProblem } from "./generated/com/example/api/Problem.js";
import { STATUS_DATA, isStatus } from "./generated/com/example/api/Status.js";

// Neither switch has a default, so a new member in the YAML is a compile error here.
function where(channel: Channel): string {
  switch (channel) {
    case Channel.WEB_SHOP:
      return "online";
    case Channel.PHONE:
      return "by phone";
  }
}

function explain(problem: Problem): string {
  switch (problem.key) {
    case "timeout":
      return "try again";
    case "missing":
      return `no order ${problem.id} ${where(problem.channel)}`;
  }
}

export function describe(json: string): string {
  const reply: Record<string, unknown> = JSON.parse(json);
  const { channel, status, problem } = reply;
  if (!isChannel(channel) || !isStatus(status) || !isProblem(problem)) {
    return "not a reply";
  }
  return `${STATUS_DATA[status].reason} ${where(channel)}: ${explain(problem)}`;
}
