function [link, report] = chooseLink(links, varargin)
%CHOOSELINK Choose the link of the highest rate that meets an outage at a mean SNR.
%   [link, report] = bicmid.chooseLink(links, 'EsN0', db, 'Outage', share) simulates a cell of links. It reports as
%   bicmid.designLink does, and adds the link's index, and a row for each link in tried_outage, tried_outage_low and
%   tried_outage_high.
%     'Frames'  of each link; 100 / share by default
%     'Seconds', 'Seed', 'Threads'
%
%   Example:
%     fast = bicmid.Link('convolutional', 'frame.bits', 200, 'channel.type', 'rayleigh', 'channel.blocks', 2);
%     slow = bicmid.Link(fast, 'mapping.name', 'qam4-gray');
%     [link, report] = bicmid.chooseLink({fast, slow}, 'EsN0', 10, 'Outage', 0.2);
%     report.index
%
%   See also bicmid.designLink, bicmid.outage.
bicmid.internal.required(nargin, 'links');
[targets, options] = bicmid.internal.targets(varargin, {'EsN0', 'Outage'}, 'Frames', 0);
if ~iscell(links) || isempty(links)
    error('bicmid:type', 'links must be a cell with at least one link');
elseif isempty(options.Outage)
    error('bicmid:option', 'the option Outage is missing');
end
links = cellfun(@bicmid.internal.linkOf, links, 'UniformOutput', false);
report = bicmid_mex('design_choose', targets{:}, bicmid.internal.id(links), [], options.Frames);
link = links{report.index};
end
