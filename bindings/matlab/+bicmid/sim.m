function result = sim(link, snr, varargin)
%SIM Simulate a link's bit and frame error rates.
%   result = bicmid.sim(link, snr) runs each SNR, in dB. Without a rule, a point ends at 100 frame errors (20 for
%   frames of 10000 bits or more) or after 1e7 bits. The counts do not depend on the threads. Ctrl-C ends the run.
%     'Frames'       the frames of each point
%     'FrameErrors'  ends a point earlier, at this many
%     'Unit'         'esn0' (default) or 'ebn0'
%     'Seed'         1 by default
%     'Threads'      0, the default, is one for each core
%     'Checkpoint'   a file that keeps the counts, every few seconds and at Ctrl-C. The same call then resumes the
%                    run, and more frames or SNRs extend it. All stored frames count, even if fewer are asked for.
%
%   The result has a row for each point in esn0_db, ebn0_db, frames, bit_errors, frame_errors, ber, fer, their 95%
%   intervals ber_low, ber_high, fer_low and fer_high, ber_median, mean_iterations, seconds and ber_by_iteration.
%   histogram{k} has the counts of bit errors that frames ended with, beside the number of such frames.
%   semilogy(result.ebn0_db, result.ber) draws the curve.
%
%   Example:
%     result = bicmid.sim('convolutional', 5:7, 'Frames', 4);
%     [result.esn0_db result.ber]
%
%   See also bicmid.Link, bicmid.threshold, bicmid.bound.
bicmid.internal.required(nargin, 'link', 'snr');
options = bicmid.internal.options(varargin, 'Frames', [], 'FrameErrors', [], 'Unit', 'esn0', 'Seed', 1, 'Threads', 0, ...
                                  'Checkpoint', []);
link = bicmid.internal.linkOf(link);
result = bicmid_mex('sim', link.Id, snr, options.Unit, options.Frames, options.FrameErrors, options.Seed, ...
                    options.Threads, bicmid.internal.expandHome(options.Checkpoint));
end
