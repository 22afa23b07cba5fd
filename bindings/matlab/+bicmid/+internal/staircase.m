function corners = staircase(inner, outer)
%STAIRCASE The corners, as x and y columns, of the path that the passes' outputs take through the chart.
x = [0 outer(:)'; 0 outer(:)'];
y = [0 inner(:)'; 0 inner(:)'];
corners = [x(1:end - 1)' y(2:end)'];
end
