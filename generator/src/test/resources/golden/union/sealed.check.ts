import { PAYMENT_ALL, Payment, isPayment } from "./Payment.js";

// These are the objects that sealed.jsh has Jackson write.
const paid: Payment = {
  key: "paid", amount: "2.50", serial: "18446744073709551616", day: "2024-01-31", at: "1970-01-01T00:00:00Z",
  took: "PT1M30S", receipt: "urn:a", id: "00000000-0000-0000-0000-000000000001",
};
const declined: Payment = {
  key: "declined", retry: true, attempt: 2, trace: 7, risk: 0.5, note: null, rule: "a+", codes: [1, null], by: "bank",
};
eq([paid, declined, Payment.PENDING, { key: "lost" }].map(isPayment), [true, true, true, true]);
eq([{ ...paid, amount: 2.5 }, { ...declined, retry: "true" }, { ...declined, risk: "1" }].some(isPayment), false);
eq(PAYMENT_ALL, [{ key: "pending" }, { key: "cheque" }]);
