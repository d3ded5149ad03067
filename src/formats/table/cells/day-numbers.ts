// How a spreadsheet counts days.

/** Day 0, for every day from March 1900 on. */
export const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
/** Excel counts a 29 February 1900, which never was, as this day. So the days before it are one off. */
export const FALSE_LEAP_DAY = 60;
