function refuseEmpty(name, value)
%REFUSEEMPTY An empty value is a mistake, such as a search that found nothing, and never a wish for the default.
if isempty(value)
    error('bicmid:shape', '%s must not be empty; leave it out for the default', name);
end
end
