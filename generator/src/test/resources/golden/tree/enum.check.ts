import { SETTINGS_DATA, Settings } from "./Settings.js";

eq([SETTINGS_DATA[Settings.SERVER_TIMEOUT].value, SETTINGS_DATA.origin.value], ["90s", [3, 4]]);
eq(SETTINGS_DATA.routes.value[1], { path: "/admin", methods: null });
