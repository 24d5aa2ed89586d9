quartics_folder(USES core harness harness/differential/in_order.hpp harness/generators)
