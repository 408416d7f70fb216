/* Manifests for a jar whose class is `M`. A system test checks that Java agrees with both lists. */

const MAIN = 'Main-Class: M\n'
const line = (bytes) => `X: ${'a'.repeat(bytes - 3)}`

/** `java -jar` fails on these. Each comes with what the warning says. */
export const BAD_MANIFESTS = [
  [`${MAIN}Class-Path: ${'lib/a.jar '.repeat(95)}\n`, /line 2.*962 bytes/],
  [`${line(512)}\n${MAIN}`, /line 1.*512 bytes/],
  [`${line(511)}\r\n${MAIN}`, /line 1.*511 bytes/],
  [`X: ${'ü'.repeat(255)}\n${MAIN}`, /line 1.*513 bytes/],
  [`Manifest-Version: 1.0\n\n${MAIN}`, /line 3.*blank line/],
  [`\n${MAIN}`, /line 2.*blank line/],
  [`${MAIN}\n \n`, /line 3.*blank line/],
  ['Main-Class:M\n', /line 1.*"Name: value"/],
  [`${MAIN}X:\n`, /line 2.*"Name: value"/],
  [`# A comment\n${MAIN}`, /line 1.*"Name: value"/],
  [`${MAIN}X: a\n\tb\n`, /line 3.*"Name: value"/],
  [`${MAIN}\nName: a\nX:y\n`, /line 4.*"Name: value"/],
  [` ${MAIN}`, /line 1.*starts with a space/],
  ['Main-Class : M\n', /line 1.*"Main-Class "/],
  [`${MAIN}git.commit: 1\n`, /line 2.*"git.commit"/],
  [`${MAIN}${'a'.repeat(71)}: 1\n`, /line 2.*name/],
  [`X: y\n\nName: a\n${MAIN}`, /line 4.*ignores/],
  ['Main-Class: M.class\n', /line 1.*file/],
]

export const GOOD_MANIFESTS = [
  `${line(511)}\n${line(510)}\r\n${MAIN}`,
  `Manifest-Version: 1.0\r${MAIN.trim()}\r`,
  `${MAIN}Class-Path: a.jar\n  b.jar\n \nEmpty: \n_a-1: b: c\n${'a'.repeat(70)}: 1\n`,
  `${MAIN}\n\nname: a/\nSealed: true\n\nName: b\n c\nMain-Class: N\n\n\n`,
]
