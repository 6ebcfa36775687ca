import { HttpStatus } from "./HttpStatus.js";

const code: 404 = HttpStatus["not-found"].code;
eq([code, HttpStatus.ok], [404, { code: 200, name: "OK", tags: ["cacheable"] }]);
frozen(HttpStatus);
