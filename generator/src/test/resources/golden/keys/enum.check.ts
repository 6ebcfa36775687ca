import { METHOD_ALL, Method, isMethod } from "./Method.js";

const all: readonly ["GET", "POST", "TRACE"] = METHOD_ALL;
eq([all, Method.TRACE, isMethod("GET"), isMethod("get")], [["GET", "POST", "TRACE"], "TRACE", true, false]);
