function [link, report] = designLabeling(base, varargin)
%DESIGNLABELING Give the points of a link's mapping new labels, by binary switching.
%   [link, report] = bicmid.designLabeling(linkOrMapping, 'EsN0', db) reports as bicmid.designLink does, and adds points,
%   one for each label. A base without a code gets the (5,7) convolutional code.
%     'Weights'    of the costs with 0, 1, ... other bits known; by default only the last counts
%     'Adapt'      true adapts the weights to the code, until the tunnel is open
%     'LabelBits'  longer labels share points; by default the mapping's
%     'Starts'     the random starts; 2000, or fewer for large constellations
%     'Seconds', 'Seed', 'Threads'
%
%   Example:
%     [link, report] = bicmid.designLabeling('psk8-gray', 'EsN0', 8, 'Starts', 20);
%     report.points
%
%   See also bicmid.designLink, bicmid.mappingProperties.
bicmid.internal.required(nargin, 'base');
[targets, options] = bicmid.internal.targets(varargin, {'EsN0'}, 'Weights', [], 'Adapt', false, 'LabelBits', 0, ...
                                             'Starts', 0);
parts = bicmid.internal.partsOf(base);
if ~parts.hasCode()
    parts.change({'code.type', 'convolutional', 'code.constraint', 3, 'code.generators', [5 7]});
    if isempty(parts.value('frame.bits'))
        parts.change({'frame.bits', 10000});
    end
end
[link, report] = bicmid.internal.search('design_labeling', targets, parts, options.LabelBits, options.Starts, ...
                                        options.Weights, options.Adapt);
mapping = bicmid.internal.Owned(bicmid_mex('settings_mapping', parts.Id));
report.points = bicmid_mex('mapping_points', mapping.Id).';
end
