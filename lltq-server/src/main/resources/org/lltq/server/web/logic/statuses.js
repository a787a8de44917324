/** @type {Record<Schema["Status"], [label: string, colour?: string]>} */
export const STATUSES = {
  open: ["Open", "info"],
  won: ["In work", "good"],
  delivered: ["Delivered"],
  lost: ["Lost"],
  expired: ["Expired", "warn"],
  cancelled: ["Cancelled"],
  declined: ["Declined"],
};

/**
 * What each status can become. The book's list offers only the usual steps.
 * @type {Record<Schema["Status"], {label: string, to: Schema["Status"], usual?: boolean}[]>}
 */
export const STEPS = {
  open: [
    { label: "Won", to: "won", usual: true },
    { label: "Lost", to: "lost", usual: true },
    { label: "Cancel", to: "cancelled" },
  ],
  expired: [
    { label: "Won", to: "won", usual: true },
    { label: "Lost", to: "lost" },
    { label: "Open again", to: "open" },
  ],
  lost: [
    { label: "Won after all", to: "won" },
    { label: "Open again", to: "open" },
  ],
  won: [
    { label: "Delivered", to: "delivered", usual: true },
    { label: "Cancel", to: "cancelled" },
  ],
  delivered: [{ label: "Not delivered", to: "won" }],
  cancelled: [{ label: "Open again", to: "open" }],
  declined: [],
};

/** @param {{status: Schema["Status"]}} quote */
export const awaitsAnswer = ({ status }) => status === "open" || status === "expired";
