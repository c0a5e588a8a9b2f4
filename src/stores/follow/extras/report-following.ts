import { guard } from '../../../pool/guard.js';
import type { Extra } from '../../lifecycle/extra.js';
import type { FollowSeam } from '../types.js';

export interface ReportFollowingOptions {
  /** Called when following stops or resumes. */
  onChange?: (following: boolean) => void;
}

/** Calls `onChange` when following stops or resumes. */
export const reportFollowing: Extra<FollowSeam, ReportFollowingOptions> = {
  options: ['onChange'],
  extend(seam, options) {
    let told = seam.following.peek();
    seam.following.subscribe((value) => {
      if (value === told) return;
      told = value;
      guard(() => options.onChange?.(value));
    });
  },
};
