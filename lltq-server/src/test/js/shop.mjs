export const shop = {
  workCentres: [
    { name: "Mill", outside: false, machines: 3, backlogHours: 0, backlogDays: 0 },
    { name: "Plating", outside: true, machines: 0, backlogHours: 0, backlogDays: 0 },
  ],
  attributes: ["Finish", "Material"],
  hasParts: true,
};

/** @type {(workCentre: string, sizeHours: number, outsideDays?: number) => Schema["Operation"]} */
export const operation = (workCentre, sizeHours, outsideDays) => ({
  workCentre,
  sizeHours,
  outsideDays: outsideDays ?? null,
  description: "",
});
