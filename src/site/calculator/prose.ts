// First in the bundle, so that the prose lies together: gzip looks only 32 kB back.
import '../../i18n/messages/calculator.ts';
import '../../i18n/messages/fields.ts';
import '../../i18n/messages/input.ts';
import '../../i18n/messages/typed.ts';
import '../../i18n/messages/criteria.ts';
import '../../i18n/messages/checks.ts';
import '../../i18n/messages/boundary-names.ts';
import '../../i18n/messages/boring.ts';
import '../../i18n/messages/notes.ts';
import '../../i18n/messages/result.ts';
import '../../i18n/messages/memo.ts';
