import {
  fadeIn,
  fadeInDown,
  fadeInLeft,
  fadeInRight,
  fadeInUp,
  fadeOut,
} from '../animations/fade.js';
import { zoomIn, zoomOut } from '../animations/zoom.js';

/** The animations that markup can name. */
export const presets: Record<string, Keyframe[]> = {
  fadeIn,
  fadeInUp,
  fadeInDown,
  fadeInLeft,
  fadeInRight,
  fadeOut,
  zoomIn,
  zoomOut,
};
