function [link, report] = designLink(varargin)
%DESIGNLINK Design a whole link: points, labeling, accumulator, doping and code.
%   [link, report] = bicmid.designLink('EsN0', db) gives the link of the highest rate at that SNR, and
%   [link, report] = bicmid.designLink('Rate', bits) the one of the lowest SNR for so many bits a symbol.
%   The link has passed a check with the real chain. With the defaults, the search takes minutes.
%     'Base'           a link that gives the channel; AWGN by default
%     'Constellation'  keeps to the points of a mapping, or of 'qam4', 'psk8', ...
%     'Ber'            the highest bit error rate; 2e-5, or 1e-3 with an outage
%     'Outage'         in fading: the share of the channel's draws that may fail
%     'Iterations'     the receiver's; 700. Fewer cost rate.
%     'FrameBits'      200000 symbols' worth, up to a million. Fewer cost rate.
%     'Seconds'        ends the search after this time with the best checked link
%     'Seed', 'Threads'
%
%   The report has efficiency, esn0_db, shannon_gap_db, the check's frames, ber, fer and outage, and the keys that were
%   chosen beside their values.
%
%   Example:
%     [link, report] = bicmid.designLink('EsN0', 3, 'Constellation', 'qam4', 'FrameBits', 5000, 'Iterations', 30, ...
%                                        'Ber', 1e-3);
%     report.efficiency
%
%   See also bicmid.designDegrees, bicmid.designLabeling, bicmid.Link.
[targets, options] = bicmid.internal.targets(varargin, {'EsN0', 'Rate', 'Ber', 'Outage', 'Iterations', 'FrameBits'}, ...
                                             'Base', {}, 'Constellation', []);
parts = bicmid.internal.partsOf(options.Base);
parts.dropCode();
points = options.Constellation;
if ischar(points)
    names = bicmid.Mapping.names();
    labelings = [names(strncmpi(names, [points(:)' '-'], numel(points) + 1)); {points}];
    points = labelings{1};
end
if ~isempty(points)
    points = bicmid.internal.mapping(points, 'Constellation');
    if ~isa(points, 'bicmid.Mapping')
        error('bicmid:type', 'Constellation must be a bicmid.Mapping, a name or points, not a %s', class(points));
    end
end
[link, report] = bicmid.internal.search('design_link', targets, parts, bicmid.internal.id(points));
end
