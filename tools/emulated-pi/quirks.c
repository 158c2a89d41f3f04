// SPDX-License-Identifier: GPL-2.0
/* Guest only: makes Debian's kernel behave as a Pi's may. The kernel's own code then does the refusing. */
#include <linux/i2c-algo-bit.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of_platform.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>
#include <linux/platform_device.h>
#include "core.h"

/* With 1, a pin that a driver holds is no longer handed to a program, as in Pi kernels from August 2026. */
static bool strict;
module_param(strict, bool, 0444);

/* While this is 1, nothing pulls SDA low on bit-banged bus 1, as if its plug were out. */
static bool silent;
module_param(silent, bool, 0644);

static int read_sda(void *data) { return silent; }

/* QEMU has no DPI, but binding any driver to its node takes the pins that the overlay lists. */
static int take_pins(struct platform_device *device) { return 0; }
static const struct of_device_id dpi[] = { { .compatible = "brcm,bcm2835-dpi" }, {} };
static struct platform_driver dpi_driver = { .probe = take_pins, .driver = { .name = "dpi", .of_match_table = dpi } };

static int __init start(void)
{
	static struct pinmux_ops ops;
	struct pinctrl_dev *pins = of_pinctrl_get(of_find_compatible_node(NULL, NULL, "brcm,bcm2835-gpio"));
	struct i2c_adapter *bus = i2c_get_adapter(1);

	ops = *pins->desc->pmxops;
	ops.strict = strict;
	pins->desc->pmxops = &ops;
	if (bus && bus->algo_data)
		((struct i2c_algo_bit_data *)bus->algo_data)->getsda = read_sda;
	return platform_driver_register(&dpi_driver);
}
module_init(start);
MODULE_LICENSE("GPL");
