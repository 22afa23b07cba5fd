classdef Owned < bicmid.internal.Handle
    %OWNED An object of the C library that has no class of its own.
    methods
        function self = Owned(id)
            self.own(id);
        end
    end
end
