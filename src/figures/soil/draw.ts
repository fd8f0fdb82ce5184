import type { SoilSubject } from '../../report/soil/subject.ts';
import type { Drawing } from '../drawing.ts';
import { drawInfluence } from './influence.ts';
import { drawMap } from './map.ts';
import { drawProfile } from './profile.ts';

export function drawSoil(subject: SoilSubject): Drawing {
  if (subject.view === 'profile') return drawProfile(subject);
  return subject.view === 'influence' ? drawInfluence(subject) : drawMap(subject);
}
