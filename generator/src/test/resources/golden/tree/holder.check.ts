import { Settings } from "./Settings.js";

eq(Settings.server, { host: "localhost", timeout: "90s", proxy: null });
eq([Settings.headers, Settings.routes[1]], [{ "X-B": "1", "X-A": "two" }, { path: "/admin" }]);
frozen(Settings);
