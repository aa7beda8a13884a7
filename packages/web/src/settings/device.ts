import Bowser from 'bowser';
import { t } from '../locales/account/settings.ts';
import { isolate } from '../locales/core/direction.ts';

interface Device {
  name: string;
  kind: 'desktop' | 'mobile' | 'program';
}

/** A User-Agent as a person would say it. A program's is shown as it is. */
export function describeDevice(agent: string): Device {
  if (!agent) return { name: t('device.unknown'), kind: 'program' };
  const { browser, os, platform } = Bowser.parse(agent);
  if (!browser.name || !os.name) return { name: isolate(agent), kind: 'program' };
  return {
    name: t('device.name', { browser: browser.name, system: os.name }),
    kind: platform.type === 'desktop' ? 'desktop' : 'mobile',
  };
}

/** A first name for a passkey made here. It has no words to translate, so it reads the same in every language. */
export function nameThisDevice(): string {
  const { browser, os } = Bowser.parse(navigator.userAgent);
  return [browser.name, os.name].filter(Boolean).join(', ') || t('device.current');
}
