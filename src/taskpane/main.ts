import { cellView } from './cell/view';
import { censusView } from './census/view';
import { moreView } from './more/view';
import { planView } from './plan/view';
import { sendView } from './send/view';
import { startView } from './start/view';
import { h } from './ui/dom';
import { workUnderWay } from './ui/progress';
import { tabs } from './ui/tabs';
import { followTheme } from './ui/theme';
import { language, say, setLanguage } from './words';

void Office.onReady(() => {
  setLanguage(/^ja\b/i.test(Office.context?.displayLanguage ?? navigator.language) ? 'ja' : 'en');
  document.documentElement.lang = language();
  document.title = say('title');
  followTheme();
  window.addEventListener('focus', followTheme);
  const { list, panels } = tabs({
    start: startView,
    cell: cellView,
    plan: planView,
    census: censusView,
    send: sendView,
    more: moreView,
  });
  // Excel shows the add-in's name above the pane.
  document.body.append(
    h('header', {}, h('h1', { class: 'unseen' }, document.title), list, workUnderWay()),
    h('main', {}, panels),
  );
});
