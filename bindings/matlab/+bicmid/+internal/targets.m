function [list, options] = targets(given, taken, varargin)
%TARGETS Read the targets that a search takes, and its own options. The list is what the gateway takes first.
defaults = [taken; cell(size(taken))];
options = bicmid.internal.options(given, defaults{:}, varargin{:}, 'Seconds', [], 'Seed', 1, 'Threads', 0);
names = {'EsN0', 'Rate', 'Ber', 'Outage', 'Seconds', 'Iterations', 'FrameBits', 'Seed', 'Threads'};
list = cell(size(names));
for k = find(isfield(options, names))
    list{k} = options.(names{k});
end
if isfield(options, 'Rate') && isempty(options.EsN0) == isempty(options.Rate)
    error('bicmid:option', 'give either EsN0, for the highest rate there, or Rate, for the lowest SNR');
elseif ~isfield(options, 'Rate') && isfield(options, 'EsN0') && isempty(options.EsN0)
    error('bicmid:option', 'the option EsN0 is missing');
end
end
