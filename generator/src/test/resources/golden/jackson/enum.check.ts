import { PRIORITY_DATA, Priority, findPriorityByKey, isPriority } from "./Priority.js";

const high: 20 = Priority.HIGH;
eq([high, findPriorityByKey("urgent"), PRIORITY_DATA[Priority.LOW].lane], [20, 20, "slow"]);
eq([isPriority(1), isPriority("low")], [true, false]);
