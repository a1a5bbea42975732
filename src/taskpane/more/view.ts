import { h } from '../ui/dom';
import type { View } from '../ui/tabs';
import { say } from '../words';
import { checkTool } from './check';
import { importTool } from './import';

export function moreView(): View {
  return { content: [h('h2', {}, say('import.title')), importTool(), h('h2', {}, say('check.title')), checkTool()] };
}
