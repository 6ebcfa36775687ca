import { HTTP_STATUS_DATA, HttpStatus, findHttpStatusByCode, findHttpStatusByKey } from "./HttpStatus.js";

eq([findHttpStatusByCode(404), findHttpStatusByKey("missing")], [HttpStatus.NOT_FOUND, "not-found"]);
eq([HTTP_STATUS_DATA.ok.retry, HTTP_STATUS_DATA.unavailable.retry], [null, { after: 1.5, hosts: ["a", "b"] }]);
frozen(HTTP_STATUS_DATA);
