classdef Handle < handle
    %HANDLE An object of the C library. It is freed with its last reference, or by delete.
    properties (Hidden, Transient, SetAccess = protected)
        Id = uint64(0) % The object's number in the gateway.
    end
    properties (Hidden, Transient, Access = private)
        Cleanup
    end
    methods
        function delete(self)
            %DELETE Free the object now. What was made from it keeps working.
            self.Cleanup = [];
        end
    end
    methods (Hidden, Access = protected)
        function own(self, id)
            % Octave does not always call a destructor, but it does clear the properties.
            self.Id = id;
            self.Cleanup = bicmid.internal.releaser(id);
        end
    end
end
