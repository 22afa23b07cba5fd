function result = threshold(link, varargin)
%THRESHOLD The lowest Es/N0 at which a long frame reaches a bit error rate.
%   result = bicmid.threshold(link) has esn0_db, ebn0_db, standard_error_db, shannon_gap_db, the EXIT chart's answer
%   chart_esn0_db, and for each sample the SNRs that enclose its own threshold, missed_db and reached_db.
%     'Ber'        the rate to reach; 1e-3 by default
%     'Tolerance'  the standard error at which the search ends; 0.02 dB
%     'FrameBits'  a shorter frame is lengthened to this, unless the link has blocks; 100000
%     'Chart'      false leaves out the chart's answer
%     'Seed', 'Threads'
%
%   Example:
%     result = bicmid.threshold('uncoded', 'Tolerance', 0.1, 'Chart', false);
%     result.esn0_db
%
%   See also bicmid.sim, bicmid.exitChart, bicmid.capacityInverse.
bicmid.internal.required(nargin, 'link');
options = bicmid.internal.options(varargin, 'Ber', 1e-3, 'Tolerance', 0.02, 'FrameBits', 1e5, 'Chart', true, ...
                                  'Seed', 1, 'Threads', 0);
link = bicmid.internal.linkOf(link);
settings = [];
if ~isempty(link.Text) && ~isempty(link.Parts)
    settings = link.Parts.Id;
end
result = bicmid_mex('threshold', link.Id, settings, options.FrameBits, options.Ber, options.Tolerance, ...
                    options.Chart, options.Seed, options.Threads);
end
