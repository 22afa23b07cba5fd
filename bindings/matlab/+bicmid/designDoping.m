function [link, report] = designDoping(base, fer, varargin)
%DESIGNDOPING Find the doping share with which a link reaches a frame error rate at the lowest Eb/N0.
%   [link, report] = bicmid.designDoping(base, fer) reports as bicmid.designLink does, and adds doping_share, and a row
%   for each share in tried_share, tried_esn0_db and tried_ebn0_db. A base without doping gets Gray symbols.
%     'Seconds', 'Seed', 'Threads'
%
%   Example:
%     [link, report] = bicmid.designDoping({'doping', 'frame.bits', 200}, 0.3);
%     report.doping_share
%
%   See also bicmid.designLink.
bicmid.internal.required(nargin, 'base', 'fer');
targets = bicmid.internal.targets(varargin, cell(1, 0));
[link, report] = bicmid.internal.search('design_doping', targets, bicmid.internal.partsOf(base), fer);
end
