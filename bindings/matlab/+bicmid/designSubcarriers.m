function [link, report] = designSubcarriers(base, varargin)
%DESIGNSUBCARRIERS Choose a mapping and a power for each subcarrier of an OFDM link on fixed taps.
%   [link, report] = bicmid.designSubcarriers(base, 'EsN0', db) keeps the code and the rate, and reports as
%   bicmid.designLink does.
%     'Mappings'     a cell of names or files to choose from; by default the built-in labelings of the base's points
%     'MappingRule'  'free' (default), or 'threshold' for one mapping below a gain and another above it
%     'PowerRule'    'free' (default) or 'equal'
%     'Ber'          the highest to accept; 1e-2
%     'Seconds', 'Seed', 'Threads'
%
%   Example:
%     base = {'ofdm', 'frame.bits', 1000, 'channel.subcarriers', 16};
%     [link, report] = bicmid.designSubcarriers(base, 'EsN0', 6, 'Mappings', {'psk8-gray', 'psk8-ssp'});
%     report.ber
%
%   See also bicmid.designLink, bicmid.CurveTable.
bicmid.internal.required(nargin, 'base');
[targets, options] = bicmid.internal.targets(varargin, {'EsN0', 'Ber'}, 'Mappings', {}, 'MappingRule', 'free', ...
                                             'PowerRule', 'free');
if isa(options.Mappings, 'string') || ischar(options.Mappings)
    options.Mappings = cellstr(options.Mappings);
end
[link, report] = bicmid.internal.search('design_subcarriers', targets, bicmid.internal.partsOf(base), ...
                                        options.Mappings, options.MappingRule, options.PowerRule);
end
