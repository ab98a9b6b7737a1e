/**
 * The breaks that callers were told about. `finding` matches what `breaks.js` reports, and
 * `heading` names the section of CHANGELOG.md that gives the upgrade step.
 */
export const LISTED_BREAKS = [
  {
    finding: /: unknown parameters are now (tolerated|refused)$/,
    heading: 'Unknown parameters are refused',
  },
];
