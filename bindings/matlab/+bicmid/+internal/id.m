function number = id(object)
%ID The gateway's number of an object, or the numbers of a cell array of them.
%   Anything else gives [], which the gateway refuses by the argument's name.
number = [];
if isa(object, 'bicmid.internal.Handle')
    number = [object.Id];
elseif iscell(object) && all(cellfun(@(item) isa(item, 'bicmid.internal.Handle'), object(:)))
    number = zeros(1, numel(object), 'uint64');
    for k = 1:numel(object)
        number(k) = object{k}.Id;
    end
end
end
