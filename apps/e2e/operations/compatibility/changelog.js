const UPGRADE_STEP = /^\*\*To upgrade:\*\* \S/m;

/** The headings that have an upgrade step, in the part of a changelog that is newer than `version`. */
export function upgradeStepsSince(changelog, version) {
  const releases = changelog.split(/^## /m).slice(1);
  const end = releases.findIndex((release) => release.split(/\s/, 1)[0] === version);
  if (end < 0) throw new Error(`The changelog has no section for ${version}`);
  return releases
    .slice(0, end)
    .flatMap((release) => release.split(/^(?=#+ )/m))
    .filter((section) => UPGRADE_STEP.test(section))
    .map((section) => section.split('\n', 1)[0].replace(/^#+ /, ''));
}

/** The findings that no listed break with an upgrade step accounts for. */
export const unlisted = (findings, listedBreaks, upgradeSteps) =>
  findings.filter(
    (found) =>
      !listedBreaks.some(
        ({ finding, heading }) => finding.test(found) && upgradeSteps.includes(heading),
      ),
  );
